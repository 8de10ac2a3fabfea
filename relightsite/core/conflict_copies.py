"""The copies that a sync tool makes when a file was changed on two computers."""

import re

# Dropbox (in several languages), Nextcloud, ownCloud, Syncthing, Seafile, Synology, Google Drive,
# pCloud, Resilio, OneDrive (which adds the computer's name) and git's merge tools.
_MARK = re.compile(
    r" ?\([^()]*(?:conflicted copy|case conflict|sync conflict|SFConflict|copia in conflitto"
    r"|copie en conflit|in Konflikt stehende Kopie|copia en conflicto|c.pia em conflito"
    r"|conflicterende kopie|conflict\w* \d)[^()]*\)"
    r"| ?\(conflicted\)| ?\[conflict(?:ed)?(?: \d+)?\]|\.sync-conflict-\d+-\d+(?:-\w+)?"
    r"|_conflict-\d{8}-\d+|_[^_]+_[a-z]{3}-\d+-\d+-\d{4}_\w*Conflict|\.conflict\d*(?=\.|$)"
    r"|(?-i:-(?:DESKTOP|LAPTOP)-[A-Z0-9]{7,8}|_(?:BACKUP|BASE|LOCAL|REMOTE)_\d+"
    r"|(?:-[A-Z]\w+s)?-[^-.]*(?:MacBook(?:[ -](?:Pro|Air))?|iMac|Mac[ -]mini))(?:-\d+)?(?=\.|$)",
    re.IGNORECASE,
)
# In every one of those, and much quicker to look for.
_HINT = re.compile("confli|konfli|top-|mac|backup_|base_|local_|remote_")
# iCloud and Google Drive only add a number, and OneDrive any computer's name. So may a curator.
_NUMBER = re.compile(
    r"(?: \d{1,2}| ?\(\d{1,2}\)|(?: -)? [Cc]opy(?: \d+)?|-[A-Z][A-Z0-9-]{3,16})(?=(?:\.[\w-]+)*$)"
)


def is_conflict_copy(name: str) -> bool:
    return bool(_HINT.search(name.lower()) and _MARK.search(name))


def original_name(name: str) -> str:
    """The name of the file that this would be a copy of. Its own, if it is not named like one."""
    return (_MARK if is_conflict_copy(name) else _NUMBER).sub("", name, count=1)
