"""Getting a site onto a host: `deploy`, and the files by which a host builds it."""
