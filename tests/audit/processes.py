import time

import psutil


def is_gone(pid):
    """Waits a moment, since a kill takes effect a little later."""
    for _ in range(200):
        try:
            if psutil.Process(pid).status() == psutil.STATUS_ZOMBIE:
                return True
        except psutil.NoSuchProcess:
            return True
        time.sleep(0.01)
    return False
