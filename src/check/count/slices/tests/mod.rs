mod forgeries;
mod queries;
