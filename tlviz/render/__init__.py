"""A scene as Bokeh glyphs, SVG, PNG or TikZ. No mathematics and no layout happen here."""
