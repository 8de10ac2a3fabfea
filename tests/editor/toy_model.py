from typing import Literal

from relightsite.collection.site_file import SiteFile


class Extended(SiteFile):
    wall_text: Literal["left", "right"] = "left"
    """Where it hangs."""
