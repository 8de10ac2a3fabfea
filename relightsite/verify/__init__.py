"""Opening a built site in a real browser. Needs Playwright, which the `dev` extra installs."""
