"""The program of a study's worker: calls come on standard input, and answers go out."""

import ctypes
import os
import pickle
import queue
import signal
import sys
import threading

_PR_SET_PDEATHSIG = 1


def _listen(calls: "queue.SimpleQueue[bytes]") -> None:
    """The parent holds our input open, so it closes however the parent ends."""
    try:
        while True:
            calls.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(1)


def main() -> None:
    if sys.platform == "linux":  # A solver in C can keep the listening thread from running.
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    calls: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(calls,), daemon=True).start()
    while True:
        pickle.dump(pickle.loads(calls.get())(), answers)
        answers.flush()


if __name__ == "__main__":
    main()
