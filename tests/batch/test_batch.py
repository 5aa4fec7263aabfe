import json
import subprocess
import sys
import time

import pytest
import soundfile

ROWS = "".join(f"u{n}\t这是第{n}句话，今天天气很好，我们一起去公园散步吧。\n" for n in range(120))


@pytest.fixture
def listing(tmp_path):
    def write(rows, encoding="utf-8"):
        (tmp_path / "list.tsv").write_bytes(rows.encode(encoding))
        return tmp_path / "list.tsv"

    return write


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def manifest(folder):
    return [
        json.loads(line) for line in (folder / "manifest.jsonl").read_text("utf-8").splitlines()
    ]


def start(*arguments):
    command = [sys.executable, "-m", "xiangyin", "batch", *map(str, arguments)]
    return subprocess.Popen(command, stderr=subprocess.DEVNULL)


def wait_for_audio(folder, process):
    while not any(folder.glob("*.wav")):
        assert process.poll() is None
        time.sleep(0.005)


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    """What one undisturbed process makes of ``ROWS``."""
    folder = tmp_path_factory.mktemp("reference")
    (folder / "list.tsv").write_text(ROWS, "utf-8")
    assert start(folder / "list.tsv", "-o", folder / "out", "--labels").wait() == 0
    return contents(folder / "out")


def test_files_are_those_of_speak_and_labels(tts, listing, tmp_path):
    options = ["--lang", "lanzhou", "--rate", 1.2]
    rows = listing("id\ttext\r\n\r\n a \t你好。再见\r\n", "gb18030")
    assert tts("batch", rows, "-o", tmp_path / "out", "--labels", *options).status == 0
    tts("speak", "你好。再见", "-o", tmp_path / "a.wav", *options)
    made = contents(tmp_path / "out")
    assert made["a.wav"] == (tmp_path / "a.wav").read_bytes()
    assert made["a.lab"].decode() == tts("labels", "你好。再见", *options).out
    assert manifest(tmp_path / "out")[0]["seconds"] == pytest.approx(
        soundfile.info(tmp_path / "a.wav").duration
    )


def test_labels_alone(tts, listing, tmp_path):
    tts("batch", listing("a\t你好\n"), "-o", tmp_path / "out", "--no-audio")
    assert set(contents(tmp_path / "out")) == {"a.lab", "manifest.jsonl"}


def test_bad_rows_are_reported_and_the_others_finish(tts, listing, tmp_path):
    rows = f"a\t一\nlonely\nA\t二\n../up\t三\n{tmp_path / 'root'}\t四\nmute\t。\nsub/b\t五\n"
    result = tts("batch", listing(rows), "-o", tmp_path / "out")
    assert result.status == 2 and "5 of 7 rows failed" in result.err
    assert all(f"list.tsv:{line}: " in result.err for line in range(2, 7))
    assert sorted(path.name for path in tmp_path.rglob("*.wav")) == ["a.wav", "b.wav"]
    assert [record["status"] for record in manifest(tmp_path / "out")] == [
        "ok",
        *["failed"] * 5,
        "ok",
    ]


def test_a_second_run_makes_only_what_changed(tts, listing, tmp_path):
    out = tmp_path / "out"
    tts("batch", listing("a\t一\nb\t二\nc\t三\n"), "-o", out)
    (out / "c.wav").write_bytes(b"RIFF")
    rows = listing("a\t一\nb\t改\nc\t三\n")
    assert "2 made, 1 already there" in tts("batch", rows, "-o", out).err
    assert "3 made" in tts("batch", rows, "-o", out, "--pitch", 1).err


def test_an_edited_lexicon_makes_all_anew(tts, listing, tmp_path):
    arguments = "batch", listing("a\t行\n"), "-o", tmp_path / "out", "--lexicon", tmp_path / "lex"
    made = set()
    for reading in "hang2", "xing2":
        (tmp_path / "lex").write_text(f"行\t{reading}\n", "utf-8")
        tts(*arguments)
        made.add(contents(tmp_path / "out")["a.wav"])
    assert len(made) == 2


def test_a_killed_run_leaves_whole_files_and_resumes(listing, tmp_path, reference):
    arguments = listing(ROWS), "-o", tmp_path / "out", "--labels", "--jobs", 2
    process = start(*arguments)
    wait_for_audio(tmp_path / "out", process)
    process.kill()
    process.wait()
    left = {path.name: path.read_bytes() for path in (tmp_path / "out").glob("u*")}
    assert len(left) < 240 and left.items() <= reference.items()
    assert start(*arguments).wait() == 0
    assert contents(tmp_path / "out") == reference


def test_a_cluster_that_loses_a_worker_gives_the_same_files(listing, tmp_path, reference):
    distributed = pytest.importorskip("distributed")
    import psutil

    with (
        distributed.LocalCluster(
            n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
        ) as cluster,
        distributed.Client(cluster) as client,
    ):
        out = tmp_path / "out"
        process = start(
            listing(ROWS), "-o", out, "--labels", "--scheduler", cluster.scheduler_address
        )
        wait_for_audio(out, process)
        busy = max(client.processing().items(), key=lambda item: len(item[1]))[0]
        victim = next(w for w in cluster.workers.values() if w.worker_address == busy)
        psutil.Process(victim.pid).kill()
        assert len(list(out.glob("*.wav"))) < 120
        assert process.wait() == 0
    assert contents(out) == reference


def test_a_fault_of_the_settings_is_one_line(tts, listing, tmp_path):
    rows = listing("a\t一\n")
    assert tts("batch", rows, "-o", tmp_path / "out", "--format", "wave").refused("'wav'")
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("rows", ["你好。\ta\n", "note\ttext\tid\nx\t你好。\ta\n"])
def test_columns_may_come_in_another_order(tts, listing, tmp_path, rows):
    assert tts("batch", listing(rows), "-o", tmp_path / "out", "--labels", "-j", 1).status == 0
    assert "n-i+h" in (tmp_path / "out" / "a.lab").read_text("utf-8")


@pytest.mark.parametrize(
    "rows",
    [
        "a\t你好\tni3 hao3\nb\t再见\tzai4 jian4\n",
        "a\tspk1\t你好\t0.9\nb\tspk2\t再见\t1.1\n",
        "a,你好,女\nb,再见,男\n",
        "a\t你好\tchecked\nb\t再见\n",
    ],
)
def test_extra_columns_are_ignored_with_a_warning(tts, synthesizer, tmp_path, rows):
    (tmp_path / "list.txt").write_text(rows, encoding="utf-8")
    result = tts("batch", tmp_path / "list.txt", "-o", tmp_path / "out", "--labels", "-j", 1)
    assert result.status == 0 and "the others are ignored" in result.err
    assert (tmp_path / "out" / "a.lab").read_text("utf-8") == synthesizer().labels("你好")


def test_a_text_cut_at_a_comma_is_not_shortened(tts, tmp_path):
    (tmp_path / "list.csv").write_text("a,你好\nb,再见\nc,你好,世界\n", encoding="utf-8")
    result = tts("batch", tmp_path / "list.csv", "-o", tmp_path / "out", "-j", 1)
    assert "3 columns" in result.err and not (tmp_path / "out" / "c.wav").exists()
