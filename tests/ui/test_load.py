from tlviz.ui import load


def test_load_follows_the_share_of_a_core_over_recent_requests(monkeypatch):
    clocks = {"wall": 0, "processor": 0}
    monkeypatch.setattr(load, "monotonic", lambda: clocks["wall"])
    monkeypatch.setattr(load, "process_time", lambda: clocks["processor"])
    gauge = load.Load()

    def is_high_after(requests, share):
        for _ in range(requests):
            clocks["wall"] += 1
            clocks["processor"] += share
            gauge.count_request()
        return gauge.is_high

    assert not gauge.is_high
    assert not is_high_after(load.WINDOW - 1, 1)
    assert is_high_after(1, 1)
    assert is_high_after(load.WINDOW // 10, 0)
    assert not is_high_after(load.WINDOW, 0.4)
    assert is_high_after(load.WINDOW, 0.6)
