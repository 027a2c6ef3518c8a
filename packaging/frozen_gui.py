"""The script that PyInstaller freezes as `promolot-gui`."""

import sys

from promolot_gui.start import main

sys.exit(main())
