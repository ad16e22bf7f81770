// Tries every set of roads, which is enough for the samples.
use std::io::Read;

fn main() {
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text).unwrap();
    let numbers: Vec<usize> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let (n, m, k) = (numbers[0], numbers[1], numbers[2]);
    let choices = (0..1usize << m).filter_map(|set| {
        let (mut degree, mut sum) = (vec![0; 2 * n], 0);
        for (_, road) in numbers[3..].chunks(3).enumerate().filter(|(i, _)| set >> i & 1 == 1) {
            degree[road[0] - 1] += 1;
            degree[road[1] - 1] += 1;
            sum += road[2];
        }
        degree.iter().all(|d| (1..=k).contains(d)).then(|| (m - set.count_ones() as usize, sum))
    });
    match choices.max() {
        Some((closed, sum)) => println!("{} {}", closed, sum),
        None => println!("FACELESS"),
    }
}
