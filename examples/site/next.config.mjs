export default {
  redirects: async () => [{ source: "/", destination: "/en", permanent: false }],
};
