// Tries every set of roads, which is enough for the samples. The class is not named after the file.
import java.util.Scanner;

class Road {
    int u, v, w;
}

public class Solver {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt(), k = in.nextInt(), fewest = 99, most = -1;
        Road[] roads = new Road[m];
        for (int i = 0; i < m; i++) roads[i] = new Road() {{ u = in.nextInt(); v = in.nextInt(); w = in.nextInt(); }};
        for (int set = 0; set < 1 << m; set++) {
            int[] degree = new int[2 * n];
            int open = Integer.bitCount(set), sum = 0;
            for (int i = 0; i < m; i++) {
                if ((set >> i & 1) == 0) continue;
                degree[roads[i].u - 1]++;
                degree[roads[i].v - 1]++;
                sum += roads[i].w;
            }
            boolean valid = java.util.Arrays.stream(degree).allMatch(d -> d >= 1 && d <= k);
            if (valid && (open < fewest || (open == fewest && sum > most))) {
                fewest = open;
                most = sum;
            }
        }
        System.out.println(most < 0 ? "FACELESS" : (m - fewest) + " " + most);
    }
}
