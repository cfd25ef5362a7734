//! Is it really influence?

use super::{ANSWER, PICTURE, exhibit};
use crate::learn::Reading::{Influence, StrongestTie};
use crate::learn::lesson::Ask::{Guess, Task as Do};
use crate::learn::lesson::{Lesson, Step, Task};

const FOLLOWING: &str = ".detail, .network";
const SHUFFLE: &str = ".shuffle .chart, .shuffle .finding";
const RACES: &str = ".evidence-line, .races";
const C1: &str = "[data-pattern=C1]";
const C3: &str = "[data-pattern=C3]";
const C4: &str = "[data-pattern=C4]";
const PAIRS: &str = "[data-pattern=C3], [data-pattern=C4], .headline";

/// A world in which each neighbourhood hears each piece of news at its own time.
macro_rules! shared_news {
    ($more:literal) => {
        concat!(
            "example=planted&planted.confound=shock&planted.people=400&planted.items=150&planted.starters=25&planted.influence=0&evidence.open=true&",
            $more
        )
    };
}

pub static INFLUENCE: Lesson = Lesson {
    id: "influence",
    title: "Who sways whom",
    about: "How a log turns into a chance for every tie.",
    minutes: 9,
    screen: "view=influence&example=class",
    takes_own_data: false,
    steps: &[
        Step {
            setting: "We have a year of pastimes that 24 pupils took up, and when.",
            question: "Along the strongest tie in the class, how often does one pupil follow the other?",
            ask: Guess(
                &["Less than one time in five", "More than one time in three", "Every time"],
                1,
            ),
            because: "Each thing that one pupil takes up is a trial, and it succeeds if the friend follows soon after. A thicker arrow is a higher chance.",
            before: Some(exhibit("One pastime", "view=replay", PICTURE)),
            after: exhibit("All pastimes together", "", ANSWER),
        },
        Step {
            setting: "“Soon after” is called tau. It was a day, and we now make it two hours.",
            question: "What happens to the ties?",
            ask: Guess(&["They get much weaker", "They stay the same", "They get stronger"], 0),
            because: "Most pupils take longer than two hours, so real successes now count as failures. Too long a tau errs the other way, and counts coincidence.",
            before: Some(exhibit("Within a day", "", ANSWER)),
            after: exhibit("Within two hours", "tau=2h", ANSWER),
        },
        Step {
            setting: "The chart shows how long pupils take to follow a friend.",
            question: "Type a tau, such as 5h, at which the strongest tie is at least 50%.",
            ask: Do(Task {
                is_done: |attempt| attempt.readings.has(StrongestTie, 0.5..),
                hint: "Tau should lie just past the tall bars. Press Enter after typing.",
                solution: "tau=1d",
            }),
            because: "A day will do. Influence in this made-up class takes no longer, and the few later follows are coincidence. With real data, read tau off such a chart.",
            before: None,
            after: exhibit(
                "The delays",
                "tau=2h&influence.check=delays",
                ".controls > .parsed, .headline, .delays .chart",
            ),
        },
    ],
    recap: &[
        "A tie's strength is how often one person follows the other, out of the chances to.",
        "Tau decides what counts as following. Too short a tau hides real ties.",
    ],
    to_try: &[
        "Click an arrow, and count its items yourself.",
        "Under Method, switch to bernoulli. Which ties rise, and how many trials do they rest on?",
    ],
};

pub static STRUCTURES: Lesson = Lesson {
    id: "structures",
    title: "Shapes that persuade",
    about: "Whether it matters that your friends know each other.",
    minutes: 8,
    screen: "view=structures&example=town",
    takes_own_data: false,
    steps: &[
        Step {
            setting: "In this town, two of someone's friends have just taken up the same pastime. The filled dots are the friends, and the figure is how often the third person follows.",
            question: "Do they persuade more if they know each other?",
            ask: Guess(&["They persuade more", "They persuade less", "It makes no difference"], 0),
            because: "The triangle beats the open pair, and their intervals lie far apart. This town was generated with such a bonus, and the counts find it.",
            before: Some(exhibit("Strangers", "", C3)),
            after: exhibit("Acquainted", "", C4),
        },
        Step {
            setting: "A probability needs failures too. The method's paper also counts as failures some people who had already acted.",
            question: "Counted that way, what happens to the chance after one friend?",
            ask: Guess(&["It rises", "It falls"], 1),
            because: "The successes are the same and the failures are more. Before you compare two studies, ask how each counted those who did not act.",
            before: Some(exhibit("Our count", "", C1)),
            after: exhibit("The paper's count", "structures.inactive=published", C1),
        },
        Step {
            setting: "The class of 24 was generated with no such bonus.",
            question: "What do the two shapes show in that world?",
            ask: Guess(&["The triangle wins again", "No clear difference"], 1),
            because: "The two figures differ, but their intervals overlap widely. A method deserves trust only if it finds nothing where there is nothing.",
            before: Some(exhibit("The town", "", PAIRS)),
            after: exhibit("The class", "example=class", PAIRS),
        },
    ],
    recap: &[
        "A pattern's probability is how often someone acts after that shape of friends.",
        "It depends on who counts as not having acted.",
        "Compare intervals, and not just figures.",
    ],
    to_try: &[
        "Click a pattern to see real cases of it, with names and times.",
        "Find the pattern with the widest interval. Why is it so wide?",
    ],
};

pub static SIMILARITY: Lesson = Lesson {
    id: "similarity",
    title: "Influence, or just alike?",
    about: "How shared tastes and shared news pass for influence.",
    minutes: 11,
    screen: "view=influence",
    takes_own_data: false,
    steps: &[
        Step {
            setting: "In the second world nobody sways anybody: we made it so. Friends merely like the same things.",
            question: "Will the page find ties along which one follows the other?",
            ask: Guess(&["None at all", "Hundreds of them"], 1),
            because: "Whenever two friends like the same thing, one of them is first. An estimator cannot tell that from influence.",
            before: Some(exhibit("Real influence", "example=town&tau=1d", FOLLOWING)),
            after: exhibit("Shared tastes only", "example=tastes&tau=1d", FOLLOWING),
        },
        Step {
            setting: "So we shuffle: each item keeps its adopters, and their times are dealt out anew, many times over.",
            question: "How often do people “follow” a friend then?",
            ask: Guess(&["Far less often", "About as often"], 1),
            because: "The real count lies among the shuffled ones. The order never mattered here, so breaking it changes nothing.",
            before: Some(exhibit("The real log", "example=tastes&tau=1d", FOLLOWING)),
            after: exhibit("Shuffled logs", "example=tastes&tau=1d&influence.check=trust", SHUFFLE),
        },
        Step {
            setting: "The same test in the town, where people do sway each other.",
            question: "How often do people follow a friend after shuffling?",
            ask: Guess(&["Far less often", "About as often"], 0),
            because: "Real influence lives in the order. But this shows only that friends act close together.",
            before: Some(exhibit(
                "Shared tastes only",
                "example=tastes&tau=1d&influence.check=trust",
                SHUFFLE,
            )),
            after: exhibit("Real influence", "example=town&tau=1d&influence.check=trust", SHUFFLE),
        },
        Step {
            setting: "In a third world nobody sways anybody, but each neighbourhood hears each piece of news at its own time.",
            question: "Is the shuffle test fooled?",
            ask: Guess(&["It is fooled", "It sees through it"], 0),
            because: "Shared news puts friends close together in time, which is all that shuffling looks for. The two charts look alike, although only one world has influence.",
            before: Some(exhibit(
                "Real influence",
                "example=town&tau=1d&influence.check=trust",
                SHUFFLE,
            )),
            after: exhibit("Shared news only", shared_news!("influence.check=trust"), SHUFFLE),
        },
    ],
    recap: &[
        "A confounder makes friends act alike without one swaying the other.",
        "The shuffle test sees through shared tastes.",
        "It is fooled by shared news, which also puts friends close together in time.",
    ],
    to_try: &[
        "Under Examples, plant a truth, and try each thing that mimics influence. Which fool the shuffle test?",
    ],
};

pub static RACE: Lesson = Lesson {
    id: "race",
    title: "The race test",
    about: "A test that shared news does not fool, and what it misses.",
    minutes: 9,
    screen: "view=influence&evidence.open=true",
    takes_own_data: false,
    steps: &[
        Step {
            setting: "Take people who all adopt an item sooner or later. Does the one whose friend has just acted go first? The test allows for the news that each one's circle has had.",
            question: "Does shared news alone fool this test?",
            ask: Guess(&["It is fooled", "It is not fooled"], 1),
            because: "Those with an active friend do win more often than by lot, but about as often as the news explains. With influence, the last bar stands out.",
            before: Some(exhibit("News and influence", shared_news!("planted.influence=3"), RACES)),
            after: exhibit("News only", shared_news!(""), RACES),
        },
        Step {
            setting: "Now there is real influence, but a third as strong, and the log has 10 items in place of 150.",
            question: "What does the test say?",
            ask: Guess(&["There is influence", "There is no influence", "It cannot tell"], 2),
            because: "It never says that there is none. Finding no evidence may only mean that there is too little data.",
            before: Some(exhibit("Strong, 150 items", shared_news!("planted.influence=3"), RACES)),
            after: exhibit(
                "Weak, 10 items",
                shared_news!("planted.influence=1&planted.items=10"),
                RACES,
            ),
        },
        Step {
            setting: "The town has strong influence and a long log, and the test finds it.",
            question: "Type a tau at which the test misses the influence.",
            ask: Do(Task {
                is_done: |attempt| attempt.readings.has(Influence, ..0.5),
                hint: "What if “just acted” meant far less time than people take to react? Try minutes, as in 30m, or fewer.",
                solution: "tau=1m",
            }),
            because: "With one minute, hardly anyone's friend has just acted. The test sees only influence that works within tau.",
            before: None,
            after: exhibit(
                "The town",
                "example=town&tau=1d",
                ".controls > .parsed, .evidence-line, .races",
            ),
        },
    ],
    recap: &[
        "The race test compares people who like the same item and met the same news.",
        "It can miss influence that is weak, slower than tau, or seen in too few items.",
        "Two friends who meet an item together still look like influence. Only an experiment settles it.",
    ],
    to_try: &[
        "Under Examples, plant a truth and lower its influence. How weak can it be before the test misses it?",
        "Think of a cause, other than influence, that would pass the race test too.",
    ],
};
