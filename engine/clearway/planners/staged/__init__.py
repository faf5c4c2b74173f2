"""`staged`: households to shelters, routes and periods (Dulebenets et al., 2019)."""
