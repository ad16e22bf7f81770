#undef stderr
#undef fopen
#undef fclose
#undef cerr
#undef clog
#undef ofstream
#undef fstream
#define stderr roads_hold(ROADS_MESSAGES)
#define fopen roads_fopen
#define fclose roads_fclose
#define cerr roads_cerr
#define clog roads_cerr
#define ofstream roads_ofstream
#define fstream roads_fstream
