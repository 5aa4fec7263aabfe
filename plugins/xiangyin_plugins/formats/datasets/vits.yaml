# The settings that do not depend on the corpus. The sizes and rates are those that the makers of
# each model give for LJ Speech: Kim, Kong and Son for VITS, and Mehta and others for Matcha-TTS.
# `basic_cleaners` only changes case and runs of spaces, and so leaves our symbols as they are.

vits:
  train: {
    log_interval: 200, eval_interval: 1000, seed: 1234, epochs: 10000, batch_size: 32, fp16_run: true,
    learning_rate: 0.0002, betas: [0.8, 0.99], eps: 1.0e-9, lr_decay: 0.999875, init_lr_ratio: 1,
    warmup_epochs: 0, segment_size: 8192, c_mel: 45, c_kl: 1.0,
  }
  data: {
    cleaned_text: true, text_cleaners: [basic_cleaners], add_blank: true, max_wav_value: 32768.0,
    filter_length: 1024, hop_length: 256, win_length: 1024, n_mel_channels: 80, mel_fmin: 0.0, mel_fmax: null,
  }
  model: {
    inter_channels: 192, hidden_channels: 192, filter_channels: 768, n_heads: 2, n_layers: 6, n_layers_q: 3,
    kernel_size: 3, p_dropout: 0.1, use_spectral_norm: false,
    resblock: "1", resblock_kernel_sizes: [3, 7, 11], resblock_dilation_sizes: [[1, 3, 5], [1, 3, 5], [1, 3, 5]],
    upsample_rates: [8, 8, 2, 2], upsample_kernel_sizes: [16, 16, 4, 4], upsample_initial_channel: 512,
  }

matcha: {
  _target_: matcha.data.text_mel_datamodule.TextMelDataModule,
  cleaners: [basic_cleaners], add_blank: true, load_durations: false, seed: 1234,
  batch_size: 32, num_workers: 4, pin_memory: true,
  n_fft: 1024, hop_length: 256, win_length: 1024, n_feats: 80, f_min: 0, f_max: 8000,
  data_statistics: {mel_mean: 0, mel_std: 1},  # until matcha-data-stats has measured them
}
