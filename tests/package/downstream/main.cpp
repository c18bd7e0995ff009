void run_job(const char* set_file);

int main(int, char** arguments) { run_job(arguments[1]); }
