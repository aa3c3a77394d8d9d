//! `mdscert completions` and `mdscert man`, both made from the definitions behind `--help`.

use std::io;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use super::{Arguments, Status};
use crate::model::Result;
use crate::output::terminal::print;

pub const MAN_EXAMPLES: &str = "Examples:
  mdscert man | man -l -
  mdscert man > ~/.local/share/man/man1/mdscert.1";

#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdscert completions bash > ~/.local/share/bash-completion/completions/mdscert
  mdscert completions fish > ~/.config/fish/completions/mdscert.fish")]
pub struct CompletionArgs {
    /// The shell that will read the script
    shell: Shell,
}

pub fn completions(args: CompletionArgs) -> Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Arguments::command(), "mdscert", &mut script);
    print(String::from_utf8_lossy(&script).trim_end()).map(|()| Status::Done)
}

/// One page, with a section for each command.
pub fn man() -> Result<Status> {
    let command = Arguments::command().disable_help_subcommand(true);
    let whole = Man::new(command.clone());
    let parts =
        [Man::render_title, Man::render_name_section, Man::render_synopsis_section, Man::render_options_section];
    let mut page = render(&whole, &parts) + &verbatim(&command);
    for each in command.get_subcommands() {
        let name = format!("mdscert {}", each.get_name());
        let man = Man::new(each.clone().bin_name(&name).disable_help_flag(true));
        let parts = [Man::render_synopsis_section, Man::render_description_section, Man::render_options_section];
        let text = render(&man, &parts).replace("\n.SH ", "\n.SS ");
        page += &format!(".SH \"{}\"\n{text}{}", name.to_uppercase(), verbatim(each));
    }
    print(page.trim_end()).map(|()| Status::Done)
}

type Part = fn(&Man, &mut dyn io::Write) -> io::Result<()>;

fn render(man: &Man, parts: &[Part]) -> String {
    let mut page = Vec::new();
    parts.iter().try_for_each(|part| part(man, &mut page)).expect("memory takes every write");
    String::from_utf8_lossy(&page).into_owned()
}

/// The examples, with their lines and hyphens kept.
fn verbatim(command: &clap::Command) -> String {
    let text = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    format!(".PP\n.nf\n{}\n.fi\n", text.replace('-', r"\-").replace('\'', r"\(aq"))
}
