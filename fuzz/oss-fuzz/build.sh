#!/bin/sh
exec "$SRC/edid-check/fuzz/build.sh"
