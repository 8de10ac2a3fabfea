"""The token for GitHub. It is kept in the system's keyring, or else only while the program runs."""

from contextlib import suppress

import keyring

_ENTRY = "relightsite", "github.com"


def has_keyring() -> bool:
    return bool(keyring.get_keyring().priority > 0)


class Tokens:
    """Each system's keyring fails in ways of its own, and none of them may stop the editor."""

    def __init__(self) -> None:
        self._token: str | None = None
        self.is_remembered = True

    def get(self) -> str:
        """The keyring is asked once, since it may ask the curator for a password."""
        if self._token is None:
            self._token = ""
            with suppress(Exception):
                self._token = keyring.get_password(*_ENTRY) or ""
        return self._token

    def set(self, token: str) -> None:
        self._token, self.is_remembered = token, False
        with suppress(Exception):
            keyring.set_password(*_ENTRY, token)
            self.is_remembered = keyring.get_password(*_ENTRY) == token

    def forget(self) -> None:
        self._token = ""
        with suppress(Exception):
            keyring.delete_password(*_ENTRY)
