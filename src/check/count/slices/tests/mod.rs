mod definitions;
mod forgeries;
mod queries;
