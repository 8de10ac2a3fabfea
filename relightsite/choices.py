"""The names a user chooses among. Kept free of imports, so that `--help` starts at once."""

from typing import Literal

EncodingName = Literal["neural"]
Quality = Literal["draft", "standard", "best"]
