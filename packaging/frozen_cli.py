"""The script that PyInstaller freezes as `promolot`."""

import sys

from promolot.cli.main import main

sys.exit(main())
