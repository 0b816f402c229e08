"""From a config to a dataset, from the dataset to pages, and from the pages to a site."""
