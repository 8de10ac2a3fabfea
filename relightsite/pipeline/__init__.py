"""Plans a build, runs its jobs (here, in workers or on a cluster), and writes the site."""
