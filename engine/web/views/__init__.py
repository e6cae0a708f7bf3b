"""What the page shows. Each function that takes a `Job` runs in a worker."""
