mod flat;
mod scenes;
mod sheet;
