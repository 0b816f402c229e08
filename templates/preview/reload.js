// `costas serve --watch` adds this to each page that it sends. It is no part of the built site.
{
  const { address = "", edition } = document.currentScript?.dataset ?? {};
  setInterval(async () => {
    const response = await fetch(address).catch(() => null);
    if (response?.ok && (await response.text()) !== edition) location.reload();
  }, 700);
}
