"""Rule packs: loading, versions, lint and diff."""
