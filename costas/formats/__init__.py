"""Reading and writing arrays as text and files. Nothing here knows what the catalogue holds."""
