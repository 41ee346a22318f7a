#!/bin/sh
# Reads the files of `hho solve --vtu` with VTK and meshio, and holds them against exact values.
# Needs Debian's python3-vtk9 and python3-meshio. PYTHON names another interpreter, and HHO another launcher.
set -eu

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
exec "${PYTHON:-/usr/bin/python3}" "$here/fields.py" "${HHO:-$here/../hho}"
