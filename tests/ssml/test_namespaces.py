NAMESPACE = "http://www.w3.org/2001/10/synthesis"


def test_an_outer_prefix_outlasts_an_inner_one(synthesizer):
    inner = f'<b:sub xmlns:b="{NAMESPACE}" alias="一">甲</b:sub>'
    ssml = f'<a:speak xmlns:a="{NAMESPACE}">{inner}<a:sub alias="二">乙</a:sub></a:speak>'
    assert synthesizer().analyze(ssml, format="ssml").normalized == "一二"
