"""What the plugins, the stored lists and the user's imports know about an array or an order."""
