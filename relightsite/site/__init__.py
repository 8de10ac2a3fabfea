"""The published site: pages, the theme's and the viewer's files, and the objects' tiles."""
