"""A small window at the screen's top right, from which the file named in argv can be dragged."""

import sys
from pathlib import Path

import gi

gi.require_version("Gtk", "3.0")
gi.require_version("Gdk", "3.0")
from gi.repository import Gdk, Gtk


def note_acceptance(_context, action):
    if action:
        (Path.home() / "drag-accepted").touch()


window = Gtk.Window(title="drag-source", default_width=100, default_height=100)
window.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, [], Gdk.DragAction.COPY)
window.drag_source_add_uri_targets()
window.connect("drag-begin", lambda _, context: context.connect("action-changed", note_acceptance))
window.connect("drag-data-get", lambda _, _context, data, *_rest: data.set_uris([Path(sys.argv[1]).as_uri()]))
window.move(1400, 0)
window.show()
Gtk.main()
