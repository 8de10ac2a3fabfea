# Builds the site from encoded/ and publishes it, at each push. In the repository's settings, under
# Pages, choose "GitHub Actions" as the source. With any other source, this does nothing.
name: Publish
on:
  push:
    branches: [main, master]
  workflow_dispatch:
permissions:
  contents: read
  pages: write
  id-token: write
concurrency:
  group: pages
jobs:
  source:
    runs-on: ubuntu-latest
    outputs:
      type: ${{ steps.ask.outputs.type }}
    steps:
      - id: ask
        run: echo "type=$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .build_type)" >> "$GITHUB_OUTPUT"
        env:
          GH_TOKEN: ${{ github.token }}
  publish:
    needs: source
    if: needs.source.outputs.type == 'workflow'
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - id: pages
        uses: actions/configure-pages@v6
      - run: python -m pip install ./tools/relightsite-*.whl
      - run: python -m relightsite build --base-url "$URL"
        env:
          URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: public
      - id: deployment
        uses: actions/deploy-pages@v5
