#!/bin/sh
# Adds Promolot to this user's menu and makes it open .promolot files.
# Run it again after moving the folder. `install.sh --remove` undoes it.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
folder=$(dirname "$here")
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/promolot.desktop
file_type=$data/mime/packages/promolot.xml
icon=$data/icons/hicolor/scalable/apps/promolot.svg
link=$data/promolot/promolot-gui

if [ "${1:-}" = --remove ]; then
    rm -f "$entry" "$file_type" "$icon" "$link"
    echo "Promolot is no longer in the menu."
else
    for file in "$entry" "$file_type" "$icon" "$link"; do mkdir -p "$(dirname "$file")"; done
    cp -f "$here/promolot.xml" "$file_type"
    cp -f "$folder/promolot.svg" "$icon"
    # Desktops differ over % and $ in a command, so the entry names a link with a plain path.
    ln -sf "$folder/promolot-gui" "$link"
    { grep -v '^Exec=' "$here/promolot.desktop"; printf 'Exec="%s" %%f\n' "$link"; } >"$entry"
    echo "Promolot is in the menu, and opens .promolot files."
fi

if command -v update-mime-database >/dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database >/dev/null; then update-desktop-database "$data/applications"; fi
