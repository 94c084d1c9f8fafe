#!/bin/sh
# Makes sure that the browser tests will find Chromium: installs Debian's package
# where that needs no password, and otherwise says what to do.
set -eu

found() { go run ./build/screenshot -find-browser >/dev/null 2>&1; }

found && exit 0
if [ -z "${CHROMIUM:-}" ] && command -v apt-get >/dev/null; then
	sudo=
	[ "$(id -u)" = 0 ] || sudo="sudo -n"
	echo "Installing Chromium for the browser tests."
	{ $sudo apt-get update -qq && $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium; } || true
fi
go run ./build/screenshot -find-browser
