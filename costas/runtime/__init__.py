"""What any job needs from the machine: compiled kernels, workers, files and progress reports."""
