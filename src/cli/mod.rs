//! The command line: arguments, progress and exit codes. One file per command.

#[cfg(feature = "typeset")]
mod adapt;
mod check;
mod choices;
mod compare;
mod console;
mod convert;
#[cfg(feature = "typeset")]
mod demo;
mod detect;
mod eval;
mod fit;
#[cfg(feature = "typeset")]
mod generate;
mod genres;
mod model;
mod review;
mod schema;
#[cfg(feature = "typeset")]
mod templates;
mod train;
mod truth;
mod tune;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::error::Result;
use console::Console;

/// Typesets pages with pixel-exact table labels, and trains, tunes and scores table detectors.
#[derive(Parser)]
#[command(name = "tablesmith", version, max_term_width = 100)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    #[cfg(feature = "typeset")]
    Demo(demo::Arguments),
    #[cfg(feature = "typeset")]
    Adapt(adapt::Arguments),
    Fit(fit::Arguments),
    #[cfg(feature = "typeset")]
    Generate(Box<generate::Arguments>),
    Genres(genres::Arguments),
    Check(check::Arguments),
    Compare(compare::Arguments),
    Train(train::Arguments),
    Tune(tune::Arguments),
    Detect(detect::Arguments),
    Eval(eval::Arguments),
    Convert(convert::Arguments),
    Review(review::Arguments),
    Schema(schema::Arguments),
    /// Print a shell's completion script
    #[command(
        after_help = "Example:\n  tablesmith completions bash > ~/.local/share/bash-completion/completions/tablesmith"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    #[cfg(feature = "typeset")]
    Templates(templates::Arguments),
    #[cfg(feature = "typeset")]
    #[command(name = crate::synth::WORKER_COMMAND, hide = true)]
    Worker,
}

/// Runs the `tablesmith` command with this process's arguments.
#[doc(hidden)]
pub fn run_command_line() -> ExitCode {
    crate::panics::hide_caught_panics();
    let console = Console::default();
    console.exit_code(dispatch(Arguments::parse().command, &console))
}

fn dispatch(command: Command, console: &Console) -> Result<()> {
    match command {
        #[cfg(feature = "typeset")]
        Command::Adapt(arguments) => adapt::run(arguments, console),
        Command::Fit(arguments) => fit::run(arguments, console),
        #[cfg(feature = "typeset")]
        Command::Generate(arguments) => generate::run(*arguments, console),
        #[cfg(feature = "typeset")]
        Command::Templates(arguments) => templates::run(arguments, console),
        #[cfg(feature = "typeset")]
        Command::Worker => crate::synth::run_worker(),
        Command::Genres(arguments) => genres::run(arguments, console),
        Command::Check(arguments) => check::run(arguments, console),
        Command::Compare(arguments) => compare::run(arguments, console),
        Command::Train(arguments) => train::run(arguments, console),
        Command::Tune(arguments) => tune::run(arguments, console),
        Command::Detect(arguments) => detect::run(arguments, console),
        Command::Eval(arguments) => eval::run(arguments, console),
        #[cfg(feature = "typeset")]
        Command::Demo(arguments) => demo::run(arguments, console, &|words| {
            let step = Arguments::try_parse_from(words).map_err(crate::error::Error::usage)?;
            dispatch(step.command, console)
        }),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "tablesmith", &mut script);
            console.print(String::from_utf8_lossy(&script))
        }
        Command::Convert(arguments) => convert::run(arguments, console),
        Command::Review(arguments) => review::run(arguments, console),
        Command::Schema(arguments) => schema::run(arguments, console),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_has_examples_that_parse() {
        for command in Arguments::command().get_subcommands().filter(|it| !it.is_hide_set()) {
            let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
            assert!(help.contains(&format!("tablesmith {}", command.get_name())), "{help}");
            for example in help.lines().filter(|line| line.starts_with("  tablesmith")) {
                let words = example.split_whitespace().take_while(|word| *word != ">");
                let parsed = Arguments::try_parse_from(words).map(drop).map_err(|it| it.kind());
                let is_of_a_feature = parsed == Err(clap::error::ErrorKind::InvalidSubcommand);
                assert!(
                    parsed.is_ok() || is_of_a_feature && !cfg!(feature = "typeset"),
                    "{example}"
                );
            }
        }
    }
}
