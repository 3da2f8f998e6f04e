# Sourced by every CI script, in the root of the checkout.
# shellcheck shell=bash
set -euo pipefail

NETSTAR_DATA=$(realpath -m "${NETSTAR_DATA:-../shared/data}")
export NETSTAR_DATA
export NETSTAR_PYTHON=${NETSTAR_PYTHON:-$PWD/build/venv/bin/python}

# Compiling takes most of the time. The libraries are built as they ship; the command and the tests need not be.
export CARGO_INCREMENTAL=${CARGO_INCREMENTAL:-0} CARGO_PROFILE_DEV_DEBUG=false
export COMMAND_FLAGS='--config profile.release.lto=false --config profile.release.opt-level=2'

fail() {
    echo "error: $*" >&2
    exit 1
}

# Installs those of the Debian packages that are missing.
apt_install() {
    local missing=() as_root=() package
    for package; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}"
}

# Sets `outside` to a folder outside the checkout, which is removed on exit.
make_outside() {
    outside=$(mktemp -d)
    trap 'rm -rf "$outside"' EXIT
}
