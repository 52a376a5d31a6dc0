"""A desktop portal that prefers light, and dark once the file named by its argument exists."""

import os
import sys

from gi.repository import Gio, GLib

PATH = "/org/freedesktop/portal/desktop"
INTERFACE = """<node><interface name="org.freedesktop.portal.Settings"><method name="Read">
<arg type="s" direction="in"/><arg type="s" direction="in"/><arg type="v" direction="out"/>
</method></interface></node>"""


def scheme():
    return GLib.Variant("u", 1 if os.path.exists(sys.argv[1]) else 2)


def read(*call):
    # Read wraps its value twice.
    call[-1].return_value(GLib.Variant("(v)", [GLib.Variant("v", scheme())]))


def announce():
    change = GLib.Variant("(ssv)", ["org.freedesktop.appearance", "color-scheme", scheme()])
    bus.emit_signal(None, PATH, "org.freedesktop.portal.Settings", "SettingChanged", change)
    return True


bus = Gio.bus_get_sync(Gio.BusType.SESSION)
bus.register_object(PATH, Gio.DBusNodeInfo.new_for_xml(INTERFACE).interfaces[0], read)
Gio.bus_own_name_on_connection(bus, "org.freedesktop.portal.Desktop", 0, lambda *_: print("ready", flush=True))
GLib.timeout_add(500, announce)
GLib.MainLoop().run()
