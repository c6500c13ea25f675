"""`make quick` runs the longest loops at a smaller size than `make test` does."""

import os


def sized(full, *, quick):
    return quick if os.environ.get("TLVIZ_QUICK") else full
