# Sourced by the other scripts: installs what is missing on Debian and Ubuntu.
# shellcheck shell=bash

# What the window loads at run time under X11.
# shellcheck disable=SC2034
WINDOW_PACKAGES=(libxkbcommon-x11-0 libgl1 libegl1 libgl1-mesa-dri libx11-xcb1 libxcursor1 libxi6 libxrandr2)

# Installs those of the named packages that are missing, through sudo unless run as root.
install_packages() {
    local package missing=() as_root=(env)
    if ! command -v apt-get >/dev/null; then
        echo "There is no apt here. If something is missing, install your system's versions of: $*" >&2
        return 0
    fi
    for package in "$@"; do
        # One line for each architecture that has the package.
        if [[ $(dpkg-query --show --showformat='${Status}\n' "$package" 2>/dev/null) != *"ok installed"* ]]; then
            missing+=("$package")
        fi
    done
    if [ ${#missing[@]} -eq 0 ]; then
        return 0
    fi
    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo env)
    fi
    echo "Installing ${missing[*]}" >&2
    # One unreachable source need not stop the install.
    "${as_root[@]}" apt-get update --quiet || true
    "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install --quiet --yes --no-install-recommends "${missing[@]}"
}
