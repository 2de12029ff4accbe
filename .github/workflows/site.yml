# Publishes Kondice with MONITOR's data on GitHub Pages. docs/hosting.md says how to switch it on.
name: Site

on:
  workflow_dispatch:
  schedule:
    - cron: '23 3 12 * *'
    # GitHub drops a cache that has not been read for a week.
    - cron: '41 4 * * 1,4'

permissions: {}

jobs:
  build:
    # A repository that has not asked for a site downloads nothing by itself.
    if: github.event_name == 'workflow_dispatch' || (vars.KONDICE_YEARS != '' && github.event.schedule == '23 3 12 * *')
    runs-on: ubuntu-latest
    timeout-minutes: 330
    concurrency: site-build
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - id: pages
        uses: actions/configure-pages@v5
      - uses: actions/cache/restore@v4
        with:
          path: .cache/monitor
          key: monitor-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: monitor-
      - id: site
        name: Download the data and write the site
        # Shorter than the job's, so that what has come is still saved.
        timeout-minutes: 300
        shell: bash
        env:
          YEARS: ${{ vars.KONDICE_YEARS }}
          ICO: ${{ vars.KONDICE_ICO }}
          DISTRICT: ${{ vars.KONDICE_DISTRICT }}
          REGION: ${{ vars.KONDICE_REGION }}
          ALLOW_MISSING: ${{ vars.KONDICE_ALLOW_MISSING }}
          BASE_URL: ${{ vars.KONDICE_BASE_URL }}
          PAUSE: ${{ vars.KONDICE_PAUSE }}
          PUBLISHED_AT: ${{ steps.pages.outputs.base_url }}
        run: >-
          npm run -s kondice -- site --years "${YEARS:-2014-}" --out site --cache .cache/monitor
          --published-at "$PUBLISHED_AT"
          ${ICO:+--ico "$ICO"}
          ${DISTRICT:+--district "$DISTRICT"}
          ${REGION:+--region "$REGION"}
          ${ALLOW_MISSING:+--allow-missing "$ALLOW_MISSING"}
          ${BASE_URL:+--base-url "$BASE_URL"}
          ${PAUSE:+--pause "$PAUSE"}
      # After a failure too: the next run goes on from these files.
      - if: always() && steps.site.outcome != 'skipped'
        uses: actions/cache/save@v4
        with:
          path: .cache/monitor
          key: monitor-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    concurrency: site-deploy
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4

  keep-cache:
    if: vars.KONDICE_YEARS != '' && github.event.schedule == '41 4 * * 1,4'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/cache/restore@v4
        with:
          path: .cache/monitor
          key: monitor-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: monitor-
