# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034
#
# Paths and small helpers for the host's scripts, which set $top first.

: "${top:?}"
cache=${XDG_CACHE_HOME:-$HOME/.cache}/nju-lcd
out=$top/build
jobs=$(nproc)

# A calling make must not leak its flags or variables into kernel builds.
unset MAKEFLAGS MFLAGS MAKELEVEL KDIR ARCH CROSS_COMPILE
PATH=$PATH:/usr/sbin:/sbin

say()
{
	printf '==> %s\n' "$*" >&2
}

die()
{
	printf 'error: %s\n' "$*" >&2
	exit 1
}

# quietly COMMAND...: show the output only if the command fails.
quietly()
{
	quietly_log=$("$@" 2>&1) && return
	printf '%s\n' "$quietly_log" >&2
	return 1
}

as_root()
{
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		command -v sudo >/dev/null || die "run this as root, as there is no sudo: $*"
		sudo "$@"
	fi
}

# need PACKAGE...: install those that the host lacks.
need()
{
	command -v apt-get >/dev/null || die "the test bench needs Debian or Ubuntu"
	need_missing=
	for need_package; do
		dpkg-query -W -f '${Status}\n' "$need_package" 2>/dev/null |
			grep -q 'ok installed' || need_missing="$need_missing $need_package"
	done
	[ -n "$need_missing" ] || return 0

	say "Installing with apt:$need_missing"
	as_root apt-get update >&2 || say "apt-get update failed; trying the old lists"
	# shellcheck disable=SC2086
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends $need_missing >&2
}

# target ARCH: set $cross and $karch for a Debian architecture, and get its compiler.
target()
{
	case $1 in
	arm64) cross=aarch64-linux-gnu- karch=arm64 ;;
	armhf) cross=arm-linux-gnueabihf- karch=arm ;;
	amd64) cross=x86_64-linux-gnu- karch=x86 ;;
	*) die "no compiler is known for $1" ;;
	esac
	if [ "$1" = "$(dpkg --print-architecture)" ]; then
		need make gcc libc6-dev
	else
		need make "gcc-$(echo "${cross%-}" | tr _ -)" "libc6-dev-$1-cross"
	fi
}
