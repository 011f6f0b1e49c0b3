require "./digest/*"
