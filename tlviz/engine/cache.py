"""A cache for calls whose arguments or results a user can make large, or whose work is counted."""

import gc
from _thread import allocate_lock  # `threading` would slow every command's start
from collections import OrderedDict
from collections.abc import Callable, Hashable
from functools import update_wrapper
from sys import getsizeof
from types import FunctionType, ModuleType
from typing import Generic, NamedTuple, ParamSpec, TypeVar

from tlviz.engine.pause import pause
from tlviz.engine.work import METER, Meter

P = ParamSpec("P")
T = TypeVar("T")
MOST_BYTES = 8_000_000  # in one cache


class _Call:
    """A function with its arguments, which are hashed only once."""

    __slots__ = ("_hash", "_parts")

    def __init__(self, *parts: object) -> None:
        self._parts, self._hash = parts, hash(parts)

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Call) and self._parts == other._parts


class _Entry(NamedTuple, Generic[T]):
    result: T
    steps: dict[Hashable, int]
    size: int


class Cache(Generic[P, T]):
    """Drops the calls least recently used, until few and small enough ones are left, or one."""

    def __init__(self, function: Callable[P, T], most_calls: int) -> None:
        update_wrapper(self, function)
        self._function, self._most_calls = function, most_calls
        self._entries = OrderedDict[_Call, _Entry[T]]()
        self._lock = allocate_lock()
        self.size = 0

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> T:
        call, meter = _Call(self._function, args, *kwargs.items()), METER.get()
        entry = (meter and meter.results.get(call)) or self._kept(call)
        if entry is None:
            entry = _worked_out(call, lambda: self._function(*args, **kwargs))
            self._keep(call, entry)
        if meter:
            meter.results[call] = entry
            for part, steps in entry.steps.items():
                meter.record(part, steps)
        return entry.result

    def cache_clear(self) -> None:
        with self._lock:
            self._entries.clear()
            self.size = 0

    def _kept(self, call: _Call) -> _Entry[T] | None:
        with self._lock:
            if entry := self._entries.get(call):
                self._entries.move_to_end(call)
            return entry

    def _keep(self, call: _Call, entry: _Entry[T]) -> None:
        with self._lock:
            if self._entries.setdefault(call, entry) is entry:  # unless another thread was first
                self.size += entry.size
            while len(self._entries) > (self._most_calls if self.size <= MOST_BYTES else 1):
                self.size -= self._entries.popitem(last=False)[1].size


_CODE = (type, ModuleType, FunctionType, Cache)


def sized_cache(most_calls: int) -> Callable[[Callable[P, T]], Cache[P, T]]:
    """Like `lru_cache`, with a bound on memory too."""
    return lambda function: Cache(function, most_calls)


def _worked_out(call: _Call, function: Callable[[], T]) -> _Entry[T]:
    meter = Meter(call=call)
    try:
        with meter:
            result = function()
    except Exception:
        meter.count_for_caller()  # a failure is not kept, so its work is done again each time
        raise
    return _Entry(result, meter.steps, _size_of(call, result, meter.steps))


def _size_of(*objects: object) -> int:
    """The bytes of all that these refer to, apart from code. It stops once past `MOST_BYTES`."""
    size, seen, level = 0, set[int](), [*objects]
    while level and size <= MOST_BYTES:
        pause()
        by_id = dict(zip(map(id, level), level, strict=True))
        new = [by_id[number] for number in by_id.keys() - seen]
        seen.update(by_id)
        data = [part for part in new if not isinstance(part, _CODE)]
        size += sum(map(getsizeof, data))
        level = gc.get_referents(*data)
        level += (part.__closure__ for part in new if type(part) is FunctionType)
    return size
