"""The book: results in, a site and PDFs out."""
