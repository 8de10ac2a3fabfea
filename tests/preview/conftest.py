import re
import signal
import subprocess
import sys

import pytest


@pytest.fixture
def serve():
    """Starts a preview of a site, and gives its address once its text has been read."""
    processes = []

    def start(site):
        command = [sys.executable, "-m", "relightsite", "serve", site, "--port", "0"]
        process = subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        processes.append(process)
        address = re.search(r"http://\S+", process.stdout.readline())[0]
        next(line for line in process.stdout if re.match("Showing|The preview will", line))
        return address

    yield start
    for process in processes:
        process.send_signal(signal.SIGINT if sys.platform != "win32" else signal.SIGTERM)
        assert "Traceback" not in process.communicate(timeout=20)[0]
