"""One renderer for each format, all over the same findings. Renderers never compute."""
