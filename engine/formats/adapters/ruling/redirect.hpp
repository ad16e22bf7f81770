// From here on the program's exits, messages and files pass through this adapter, and through no other.
#undef exit
#undef _exit
#undef _Exit
#undef quick_exit
#undef stderr
#undef fopen
#undef fclose
#undef cerr
#undef clog
#undef ifstream
#undef ofstream
#undef fstream
#define stderr roads_hold(ROADS_MESSAGES)
#define fopen roads_fopen
#define fclose roads_fclose
#define cerr roads_cerr
#define clog roads_cerr
#define ifstream roads_ifstream
#define ofstream roads_ofstream
#define fstream roads_fstream
#define exit roads_exit
#define _exit roads_exit
#define _Exit roads_exit
#define quick_exit roads_exit
