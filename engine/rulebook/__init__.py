"""Rule packs: loading, layering, versions, tables and names."""
